# docs/kubernetes.md explains how to install this chart.

# No image is published. Build deploy/Dockerfile, push it to your registry, and name it here.
image:
  repository: ""
  tag: ""
  pullPolicy: IfNotPresent
imagePullSecrets: []

# sqlite: one pod with a volume. postgres: replicas on a PostgreSQL that you run.
database: sqlite
# The default is 1 with sqlite, and 3 with postgres.
replicas: null

# The address that browsers use, such as https://hooks.example.com. It may have a path.
publicUrl: ""

# A Secret with the keys admin-key and master-key, and with postgres also database-url.
existingSecret: ""
# More secret flags, or other sources for those three. Each reaches Postern as a file.
secrets: {}
#  smtp-url: {key: smtp-url}                      # from existingSecret
#  database-url: {secretName: pg-app, key: uri}   # from another Secret
#  admin-key: {value: "…"}                        # from a Secret that the chart makes

# Other flags of postern serve, without their dashes.
flags:
  log-format: json
#  retention: 14d
#  trusted-proxies: [10.0.0.0/8]

# Your own profiles, as file name and text. Or name a ConfigMap that has them.
profiles: {}
existingProfilesConfigMap: ""

# The volume for sqlite.
persistence:
  size: 10Gi
  # Empty means the cluster's default. SQLite needs block storage, and not NFS.
  storageClass: ""
  accessMode: ReadWriteOnce
  existingClaim: ""

service:
  type: ClusterIP
  port: 8470
  annotations: {}

# The Ingress takes its host and path from publicUrl.
ingress:
  enabled: false
  className: ""
  annotations: {}
  tlsSecretName: ""

# How long a pod may take to start. That includes migrating the database.
startTimeoutSeconds: 3600
# With postgres, how long a stopping pod keeps answering while traffic moves away from it.
shutdownDelaySeconds: 10
# How long it then has to finish its attempts: the longest timeout of an endpoint, plus 15.
stopTimeoutSeconds: 75

resources:
  requests:
    cpu: 100m
    memory: 256Mi

# The image's user. Where the cluster assigns ids itself, set the three ids to null.
podSecurityContext:
  runAsNonRoot: true
  runAsUser: 65532
  runAsGroup: 65532
  fsGroup: 65532
  # Otherwise each mount would make the database's files writable by the group.
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile:
    type: RuntimeDefault

# These are copied into the pod, in Kubernetes' own format.
extraEnv: []
#  - name: OTEL_EXPORTER_OTLP_ENDPOINT
#    value: http://collector.monitoring:4318
extraVolumes: []
extraVolumeMounts: []
podAnnotations: {}
podLabels: {}
nodeSelector: {}
tolerations: []
affinity: {}
priorityClassName: ""
# The default spreads replicas over nodes where it can.
topologySpreadConstraints: []
