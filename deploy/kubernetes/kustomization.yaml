apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - api.yaml
  - ingress.yaml
  - worker.yaml
images:
  # Add `newName` with the place that you pushed the image to.
  - name: veza
    newTag: 1.0.0
# Secrets come from a Secret named veza, which you create: see docs/deployment.md.
configMapGenerator:
  - name: veza
    envs: [settings.env]
