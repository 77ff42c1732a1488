apiVersion: apps/v1
kind: Deployment
metadata:
  name: dashboard
spec:
  replicas: 1
  selector:
    matchLabels: {app.kubernetes.io/name: dashboard}
  template:
    metadata:
      labels: {app.kubernetes.io/name: dashboard}
    spec:
      containers:
        - name: service
          image: headroom/dashboard
          env:
            - name: HEADROOM_GRAFANA_DB_PASSWORD
              valueFrom:
                secretKeyRef: {name: headroom, key: HEADROOM_GRAFANA_DB_PASSWORD, optional: true}
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 2Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: dashboard
spec:
  selector: {app.kubernetes.io/name: dashboard}
  ports:
    - {name: http, port: 8080}
