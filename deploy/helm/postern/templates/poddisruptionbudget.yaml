{{- /* A budget that protected a single pod would block the draining of its node for ever. */}}
{{- if gt (include "postern.replicas" . | int) 1 }}
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "postern.metadata" . | nindent 2 }}
spec:
  maxUnavailable: 1
  {{- /* No pod is ready while the database is down, and that must not block a drain either. */}}
  unhealthyPodEvictionPolicy: AlwaysAllow
  selector:
    matchLabels:
      {{- include "postern.selector" . | nindent 6 }}
{{- end }}
