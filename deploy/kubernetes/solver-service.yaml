apiVersion: apps/v1
kind: Deployment
metadata:
  name: solver-service
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: solver-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: solver-service}
    spec:
      containers:
        - name: service
          image: headroom/solver-service
          resources:
            requests: {cpu: "1", memory: 1Gi}
            limits: {cpu: "2", memory: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: solver-service
spec:
  # Nothing calls a worker. Without an address of its own, the name gives Prometheus every pod.
  clusterIP: None
  selector: {app.kubernetes.io/name: solver-service}
  ports:
    - {name: http, port: 8080}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: solver-service
spec:
  scaleTargetRef: {name: solver-service}
  minReplicaCount: 1
  # As many as a topic has partitions.
  maxReplicaCount: 6
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: HEADROOM_KAFKA
        consumerGroup: solver-service.work.small
        topic: headroom.work.small
        offsetResetPolicy: earliest
        lagThreshold: "20"
    - type: kafka
      metadata:
        bootstrapServersFromEnv: HEADROOM_KAFKA
        consumerGroup: solver-service.work.large
        topic: headroom.work.large
        offsetResetPolicy: earliest
        lagThreshold: "4"
