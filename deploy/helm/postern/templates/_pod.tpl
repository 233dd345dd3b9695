{{/* The pod, for both the StatefulSet and the Deployment. */}}
{{- define "postern.pod" -}}
{{- $_ := include "postern.checks" . }}
{{- $v := .Values }}
{{- $sqlite := eq $v.database "sqlite" }}
{{- $delay := ternary 0 (int $v.shutdownDelaySeconds) $sqlite }}
{{- $secrets := include "postern.secretSources" . | fromYaml }}
{{- $hasProfiles := or $v.profiles $v.existingProfilesConfigMap -}}
metadata:
  labels:
    {{- merge (include "postern.labels" . | fromYaml) $v.podLabels | toYaml | nindent 4 }}
  annotations:
    {{- /* Postern reads its files only at the start, so a change to them must replace the pods. */}}
    checksum/files: {{ print (include "postern.secretData" .) (toJson $v.profiles) | sha256sum | quote }}
    {{- with $v.podAnnotations }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
spec:
  automountServiceAccountToken: false
  {{- /* A Service named postern would add variables such as POSTERN_PORT. */}}
  enableServiceLinks: false
  terminationGracePeriodSeconds: {{ add $delay $v.stopTimeoutSeconds }}
  securityContext:
    {{- toYaml $v.podSecurityContext | nindent 4 }}
  {{- range $field := list "imagePullSecrets" "nodeSelector" "tolerations" "affinity" "priorityClassName" "topologySpreadConstraints" }}
  {{- with get $v $field }}
  {{- dict $field . | toYaml | nindent 2 }}
  {{- end }}
  {{- end }}
  {{- if not (or $sqlite $v.topologySpreadConstraints) }}
  topologySpreadConstraints:
    - topologyKey: kubernetes.io/hostname
      maxSkew: 1
      whenUnsatisfiable: ScheduleAnyway
      {{- /* The pods that a deploy is about to remove do not count. */}}
      matchLabelKeys: [pod-template-hash]
      labelSelector:
        matchLabels:
          {{- include "postern.selector" . | nindent 10 }}
  {{- end }}
  containers:
    - name: postern
      image: {{ print $v.image.repository ":" $v.image.tag | quote }}
      imagePullPolicy: {{ $v.image.pullPolicy }}
      args:
        - serve
        {{- range $flag, $value := $v.flags }}
        - {{ print "--" $flag "=" (include "postern.flagValue" $value) | quote }}
        {{- end }}
      {{- /* These are variables, so that a command run with kubectl exec gets them too. */}}
      env:
        - name: POSTERN_LISTEN
          value: ":8470"
        - name: POSTERN_URL
          value: http://127.0.0.1:8470
        - name: POSTERN_KEY_FILE
          value: /etc/postern/secrets/admin-key
        - name: POSTERN_SHUTDOWN_DELAY
          value: {{ $delay }}s
        {{- if $sqlite }}
        {{- /* Postern makes this directory for its user alone. The volume's root is open to the group, or to all. */}}
        - name: POSTERN_DATA_DIR
          value: /data/postern
        {{- end }}
        {{- with $v.publicUrl }}
        - name: POSTERN_PUBLIC_URL
          value: {{ quote . }}
        {{- end }}
        {{- if $hasProfiles }}
        - name: POSTERN_PROFILES
          value: /etc/postern/profiles
        {{- end }}
        {{- range $flag, $_ := $secrets }}
        - name: POSTERN_{{ $flag | upper | replace "-" "_" }}_FILE
          value: /etc/postern/secrets/{{ $flag }}
        {{- end }}
        {{- with $v.extraEnv }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
      ports:
        - name: http
          containerPort: 8470
      {{- /* The port opens after the migrations. */}}
      startupProbe:
        httpGet: {path: /healthz, port: http}
        periodSeconds: 2
        timeoutSeconds: 2
        failureThreshold: {{ div $v.startTimeoutSeconds 2 }}
      {{- /* Not /readyz: a restart does not fix the database, and loses the outcomes that wait in memory. */}}
      livenessProbe:
        httpGet: {path: /healthz, port: http}
        periodSeconds: 10
        timeoutSeconds: 5
        failureThreshold: 6
      {{- /* The only pod stays in the Service even with a full disk, because the operator needs its API to free space. */}}
      readinessProbe:
        httpGet: {path: {{ ternary "/healthz" "/readyz" $sqlite }}, port: http}
        periodSeconds: 3
        timeoutSeconds: 3
        failureThreshold: 3
      resources:
        {{- toYaml $v.resources | nindent 8 }}
      securityContext:
        allowPrivilegeEscalation: false
        readOnlyRootFilesystem: true
        capabilities:
          drop: [ALL]
      {{- /* An error at start-up then shows in kubectl describe. */}}
      terminationMessagePolicy: FallbackToLogsOnError
      volumeMounts:
        - name: secrets
          mountPath: /etc/postern/secrets
          readOnly: true
        {{- if $sqlite }}
        - name: data
          mountPath: /data
        {{- end }}
        {{- if $hasProfiles }}
        - name: profiles
          mountPath: /etc/postern/profiles
          readOnly: true
        {{- end }}
        {{- with $v.extraVolumeMounts }}
        {{- toYaml . | nindent 8 }}
        {{- end }}
  volumes:
    - name: secrets
      projected:
        defaultMode: 288 # 0440
        sources:
          {{- range $flag, $source := $secrets }}
          - secret:
              name: {{ quote $source.name }}
              items:
                - key: {{ quote $source.key }}
                  path: {{ $flag }}
          {{- end }}
    {{- if $sqlite }}
    - name: data
      persistentVolumeClaim:
        claimName: {{ $v.persistence.existingClaim | default (include "postern.name" .) | quote }}
    {{- end }}
    {{- if $hasProfiles }}
    - name: profiles
      configMap:
        name: {{ $v.existingProfilesConfigMap | default (print (include "postern.name" .) "-profiles") | quote }}
    {{- end }}
    {{- with $v.extraVolumes }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
{{- end }}
