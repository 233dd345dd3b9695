apiVersion: v2
name: postern
description: An outbound webhook server, as one pod on SQLite or as replicas on PostgreSQL
type: application
version: 0.1.0
# For unhealthyPodEvictionPolicy and matchLabelKeys.
kubeVersion: ">=1.27.0-0"
home: https://github.com/postern-hooks/postern
