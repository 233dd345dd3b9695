{{- with .Values.profiles }}
apiVersion: v1
kind: ConfigMap
metadata:
  name: {{ include "postern.name" $ }}-profiles
  namespace: {{ quote $.Release.Namespace }}
  labels:
    {{- include "postern.labels" $ | nindent 4 }}
data:
  {{- range $file, $text := . }}
  {{ quote $file }}: {{ toJson $text }}
  {{- end }}
{{- end }}
