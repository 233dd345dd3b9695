{{/* A StatefulSet adds 11 characters to its name in a label, which may have 63. */}}
{{- define "postern.name" -}}
{{- ternary .Release.Name (print .Release.Name "-postern") (contains "postern" .Release.Name) | replace "." "-" | trunc 52 | trimSuffix "-" -}}
{{- end }}

{{- define "postern.selector" -}}
app.kubernetes.io/name: postern
app.kubernetes.io/instance: {{ quote .Release.Name }}
{{- end }}

{{- define "postern.labels" -}}
{{ include "postern.selector" . }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
helm.sh/chart: {{ .Chart.Name }}-{{ .Chart.Version | replace "+" "_" }}
{{- end }}

{{- define "postern.metadata" -}}
name: {{ include "postern.name" . }}
namespace: {{ quote .Release.Namespace }}
labels:
  {{- include "postern.labels" . | nindent 2 }}
{{- end }}

{{/* The default function would replace 0 too. */}}
{{- define "postern.replicas" -}}
{{- if kindIs "invalid" .Values.replicas }}{{ ternary 1 3 (eq .Values.database "sqlite") }}{{ else }}{{ int .Values.replicas }}{{ end }}
{{- end }}

{{/* Not the name of the other objects, which is a likely name for existingSecret. */}}
{{- define "postern.ownSecret" -}}
{{ include "postern.name" . }}-values
{{- end }}

{{/* The secrets that are given as values, as YAML for a Secret's data. */}}
{{- define "postern.secretData" -}}
{{- range $flag, $source := .Values.secrets }}
{{- with $source.value }}
{{ $flag }}: {{ b64enc . | quote }}
{{- end }}
{{- end }}
{{- end }}

{{/*
Where each secret flag comes from, as YAML: flag, then name and key.
The chart generates no key. A tool that renders it without the cluster would make a new one at each upgrade, and the
database cannot be read without its master key.
*/}}
{{- define "postern.secretSources" -}}
{{- $required := list "admin-key" "master-key" }}
{{- if eq .Values.database "postgres" }}{{ $required = append $required "database-url" }}{{ end }}
{{- range $flag := concat $required (keys .Values.secrets) | uniq }}
{{- $source := get $.Values.secrets $flag | default dict }}
{{- $name := ternary (include "postern.ownSecret" $) ($source.secretName | default $.Values.existingSecret) (hasKey $source "value") }}
{{- if not $name }}
{{- fail (printf "%s is missing; set existingSecret to a Secret with that key, or set secrets.%s.value" $flag $flag) }}
{{- end }}
{{ $flag }}: {{ dict "name" $name "key" ($source.key | default $flag) | toJson }}
{{- end }}
{{- end }}

{{/* A flag's value as text. Helm would print a large number with an exponent, and Kubernetes expands $(NAME). */}}
{{- define "postern.flagValue" -}}
{{- $text := toJson . }}
{{- if kindIs "string" . }}{{ $text = . }}{{ else if kindIs "slice" . }}{{ $text = join "," . }}{{ end }}
{{- replace "$" "$$" $text }}
{{- end }}
