package e2e

import (
	"bufio"
	"io"
	"net"
	"net/http"
	"strings"
	"testing"

	h "github.com/postern-hooks/postern/e2e/harness"
)

func TestAnOrgHasEightTestsUnderWayAtMost(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	answer := make(chan struct{})
	rcv := h.NewReceiver(t, h.Hold(answer))
	test := s.Org("acme").AddEndpoint(rcv.URL, nil).Path + "/test"
	var waiting []net.Conn
	for range 8 {
		waiting = append(waiting, openConn(t, s, requestHead("POST "+test, s.Key, 0)))
		rcv.Next()
	}
	s.Post(test, nil).Refused(429, "too many tests")
	s.Post(s.Org("other").AddEndpoint(h.NewReceiver(t).URL, nil).Path+"/test", nil).Want(200)

	close(answer)
	for _, conn := range waiting {
		reply, err := http.ReadResponse(bufio.NewReader(conn), nil)
		h.Check(t, err)
		reply.Body.Close()
		h.Equal(t, "status", reply.StatusCode, 200)
	}
	s.Post(test, nil).Want(200)
}

func TestABatchHasSixteenMiBAtMost(t *testing.T) {
	h.Once(t)
	t.Parallel()
	s := h.Start(t)
	const limit, path, batch = 16 << 20, acmePath + "/events/batch", `{"events":[{"type":"a","data":1}]}`
	s.Post(path, strings.Repeat(" ", limit-len(batch))+batch).Want(202)
	for _, size := range []int{limit + 1, 10 * limit} {
		reply, _ := io.ReadAll(openConn(t, s, requestHead("POST "+path, s.Key, size)))
		h.Contains(t, "the reply", string(reply), "16 MiB")
	}
}
