{{- if eq .Values.database "postgres" }}
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "postern.metadata" . | nindent 2 }}
spec:
  replicas: {{ include "postern.replicas" . }}
  strategy:
    type: RollingUpdate
    rollingUpdate:
      maxUnavailable: 0
      maxSurge: 1
  {{- /* Load balancers need time to find a new pod, before an old one stops. */}}
  minReadySeconds: 5
  progressDeadlineSeconds: {{ add .Values.startTimeoutSeconds 60 }}
  selector:
    matchLabels:
      {{- include "postern.selector" . | nindent 6 }}
  template:
    {{- include "postern.pod" . | nindent 4 }}
{{- end }}
