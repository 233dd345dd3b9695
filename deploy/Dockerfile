# From the repository's root: docker build -f deploy/Dockerfile -t postern .
FROM --platform=$BUILDPLATFORM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG TARGETOS TARGETARCH VERSION=dev
RUN CGO_ENABLED=0 GOOS=$TARGETOS GOARCH=$TARGETARCH go build -trimpath -o /out/postern \
      -ldflags "-s -w -X github.com/postern-hooks/postern/internal/cli.version=$VERSION" ./cmd/postern \
    && mkdir /out/data

# This image has root certificates and /tmp, and no shell.
FROM gcr.io/distroless/static-debian13:nonroot
COPY --from=build /out/postern /usr/local/bin/postern
# A new volume takes its owner from this directory.
COPY --from=build --chown=65532:65532 /out/data /data
ENV POSTERN_LISTEN=0.0.0.0:8470 POSTERN_DATA_DIR=/data
VOLUME /data
EXPOSE 8470
HEALTHCHECK --interval=10s --timeout=5s CMD ["postern", "ready"]
ENTRYPOINT ["postern"]
CMD ["serve"]
