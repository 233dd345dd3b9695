{{- with include "postern.secretData" . }}
apiVersion: v1
kind: Secret
metadata:
  name: {{ include "postern.ownSecret" $ }}
  namespace: {{ quote $.Release.Namespace }}
  labels:
    {{- include "postern.labels" $ | nindent 4 }}
  {{- if dig "master-key" "value" "" $.Values.secrets }}
  {{- /* The database outlives the release, and cannot be read without this key. */}}
  annotations:
    helm.sh/resource-policy: keep
  {{- end }}
data:
  {{- trim . | nindent 2 }}
{{- end }}
