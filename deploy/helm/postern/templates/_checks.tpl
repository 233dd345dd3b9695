{{/* The rules that values.schema.json could not explain. */}}
{{- define "postern.checks" -}}
{{- $v := .Values }}

{{- if not (and $v.image.repository $v.image.tag) }}
{{- fail "set image.repository and image.tag; no image is published, so build deploy/Dockerfile and push it to your registry" }}
{{- end }}

{{- if eq $v.database "sqlite" }}
{{- if gt (int $v.replicas) 1 }}
{{- fail "only one pod can use a SQLite database; remove replicas, or set database to postgres" }}
{{- end }}
{{- if hasKey $v.secrets "database-url" }}
{{- fail "secrets.database-url is set, but database is sqlite; set database to postgres" }}
{{- end }}
{{- else if $v.persistence.existingClaim }}
{{- fail "replicas on PostgreSQL use no volume; remove persistence.existingClaim" }}
{{- end }}

{{- $secretFlags := list "admin-key" "master-key" "database-url" "outbox-url" "nats-url" "smtp-url" "proxy" "svix-jwt-secret" }}
{{- range $flag, $source := $v.secrets }}
{{- if not (has $flag $secretFlags) }}
{{- fail (printf "secrets.%s is not a secret flag; use one of %s" $flag (join ", " $secretFlags)) }}
{{- end }}
{{- if and $source.value (or $source.secretName $source.key) }}
{{- fail (printf "secrets.%s has a value and also names a Secret or key; remove one of them" $flag) }}
{{- end }}
{{- end }}

{{- $setBy := dict "listen" "service.port" "data-dir" "persistence" "public-url" "publicUrl" "profiles" "profiles" "shutdown-delay" "shutdownDelaySeconds" }}
{{- range $secretFlags }}{{ $_ := set $setBy . (print "secrets." .) }}{{ end }}
{{- range $flag, $value := $setBy }}
{{- if hasKey $v.flags $flag }}
{{- fail (printf "flags.%s cannot be set; use the value %s instead" $flag $value) }}
{{- end }}
{{- range $v.extraEnv }}
{{- if eq (trimSuffix "_FILE" (toString .name)) (print "POSTERN_" ($flag | upper | replace "-" "_")) }}
{{- fail (printf "extraEnv cannot set %s; use the value %s instead" .name $value) }}
{{- end }}
{{- end }}
{{- end }}

{{- with get $v.flags "max-timeout" }}
{{- $epoch := toDate "2006-01-02T15:04:05Z07:00" "1970-01-01T00:00:00Z" }}
{{- $needed := dateModify (toString .) $epoch | unixEpoch | add 15 }}
{{- if lt (int $v.stopTimeoutSeconds) $needed }}
{{- fail (printf "with flags.max-timeout %v, a pod could be killed during an attempt; set stopTimeoutSeconds to %d or more" . $needed) }}
{{- end }}
{{- end }}

{{- if and $v.profiles $v.existingProfilesConfigMap }}
{{- fail "profiles and existingProfilesConfigMap are both set; remove one of them" }}
{{- end }}

{{- if and $v.ingress.enabled (not $v.publicUrl) }}
{{- fail "the Ingress takes its host from publicUrl; set that, as in https://hooks.example.com" }}
{{- end }}
{{- if and $v.ingress.tlsSecretName (hasPrefix "http://" $v.publicUrl) }}
{{- fail "ingress.tlsSecretName is set, so publicUrl must start with https://" }}
{{- end }}

{{- range keys (include "postern.selector" . | fromYaml) }}
{{- if hasKey $v.podLabels . }}
{{- fail (printf "the chart finds its pods by the label %s; remove it from podLabels" .) }}
{{- end }}
{{- end }}
{{- end }}
