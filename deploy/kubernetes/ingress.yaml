# The annotations are ingress-nginx's. Another controller must be told the same: no limit on bodies, and no buffering.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: veza
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: '0'
    nginx.ingress.kubernetes.io/proxy-request-buffering: 'off'
    nginx.ingress.kubernetes.io/proxy-buffering: 'off'
    nginx.ingress.kubernetes.io/proxy-read-timeout: '900'
    # Stream, share and reset URLs hold credentials.
    nginx.ingress.kubernetes.io/enable-access-log: 'false'
spec:
  ingressClassName: nginx
  tls:
    - { hosts: [api.example.com], secretName: veza-tls }
  rules:
    - host: api.example.com
      http:
        paths:
          # This includes /metrics: put METRICS_TOKEN in the Secret.
          - path: /
            pathType: Prefix
            backend:
              service: { name: veza-api, port: { name: http } }
