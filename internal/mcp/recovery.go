package mcp

import (
	"context"

	"github.com/postern-hooks/postern/internal/auth"
	"github.com/postern-hooks/postern/internal/resource"
)

func (t tools) retryEndpoint(ctx context.Context, c auth.Call, in ofEndpoint) (*resource.RetryReply, error) {
	return t.m.RetryEndpoint(ctx, c, in.EndpointID)
}

func (t tools) getOutage(ctx context.Context, c auth.Call, in ofEndpoint) (*resource.OutageReply, error) {
	return t.m.Outage(ctx, c, in.EndpointID)
}

func (t tools) recoverEndpoint(ctx context.Context, c auth.Call, in ofEndpoint) (*resource.RecoveryReply, error) {
	return t.m.Recover(ctx, c, in.EndpointID)
}
