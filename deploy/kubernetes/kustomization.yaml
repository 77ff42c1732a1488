# The four services. Kafka, PostgreSQL, KEDA and the Secret `headroom` are yours to provide; see
# docs/deployment.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization

resources:
  - topology-service.yaml
  - solver-service.yaml
  - congestion-service.yaml
  - dashboard.yaml

patches:
  - path: every-service.yaml
    target: {kind: Deployment}
  - path: database-clients.yaml
    target: {kind: Deployment, name: topology-service|dashboard}

configMapGenerator:
  - name: headroom
    literals:
      - HEADROOM_KAFKA=kafka:9092
      - HEADROOM_DB_URL=jdbc:postgresql://postgres:5432/headroom
      - HEADROOM_DB_USER=headroom
      - HEADROOM_TOPOLOGY_URL=http://topology-service:8080

images:
  - {name: headroom/topology-service, newTag: 0.1.0}
  - {name: headroom/solver-service, newTag: 0.1.0}
  - {name: headroom/congestion-service, newTag: 0.1.0}
  - {name: headroom/dashboard, newTag: 0.1.0}

labels:
  - pairs: {app.kubernetes.io/part-of: headroom}
    includeSelectors: true
