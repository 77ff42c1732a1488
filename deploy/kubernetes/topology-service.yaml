apiVersion: apps/v1
kind: Deployment
metadata:
  name: topology-service
spec:
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: topology-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: topology-service}
    spec:
      containers:
        - name: service
          image: headroom/topology-service
          resources:
            requests: {cpu: 250m, memory: 1Gi}
            limits: {memory: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: topology-service
spec:
  selector: {app.kubernetes.io/name: topology-service}
  ports:
    - {name: http, port: 8080}
