{{- /* A Deployment would start a second pod on the volume while an evicted one is still stopping. */}}
{{- if eq .Values.database "sqlite" }}
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "postern.metadata" . | nindent 2 }}
spec:
  replicas: {{ include "postern.replicas" . }}
  serviceName: {{ include "postern.name" . }}
  {{- /* With the default policy, an upgrade does not replace a pod that never became ready. */}}
  podManagementPolicy: Parallel
  selector:
    matchLabels:
      {{- include "postern.selector" . | nindent 6 }}
  template:
    {{- include "postern.pod" . | nindent 4 }}
{{- end }}
