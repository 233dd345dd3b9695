name: standard-ed25519
title: Standard Webhooks with a key pair
description: Standard Webhooks with a key pair, so that a receiver holds only a public key.
extends: standard
signature:
  algorithm: ed25519
  format: v1a,${signature}
