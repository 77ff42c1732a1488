apiVersion: apps/v1
kind: Deployment
metadata:
  name: congestion-service
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: congestion-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: congestion-service}
    spec:
      containers:
        - name: service
          image: headroom/congestion-service
          resources:
            requests: {cpu: 500m, memory: 512Mi}
            limits: {cpu: "2", memory: 1Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: congestion-service
spec:
  # Nothing calls a worker. Without an address of its own, the name gives Prometheus every pod.
  clusterIP: None
  selector: {app.kubernetes.io/name: congestion-service}
  ports:
    - {name: http, port: 8080}
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: congestion-service
spec:
  scaleTargetRef: {name: congestion-service}
  minReplicaCount: 1
  # As many as a topic has partitions.
  maxReplicaCount: 6
  triggers:
    - type: kafka
      metadata:
        bootstrapServersFromEnv: HEADROOM_KAFKA
        consumerGroup: congestion-service.loads.small
        topic: headroom.loads.small
        offsetResetPolicy: earliest
        lagThreshold: "20"
    - type: kafka
      metadata:
        bootstrapServersFromEnv: HEADROOM_KAFKA
        consumerGroup: congestion-service.loads.large
        topic: headroom.loads.large
        offsetResetPolicy: earliest
        lagThreshold: "8"
