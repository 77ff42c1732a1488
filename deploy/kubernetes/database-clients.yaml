apiVersion: apps/v1
kind: Deployment
metadata:
  name: database-clients
spec:
  template:
    spec:
      containers:
        - name: service
          env:
            - name: HEADROOM_DB_PASSWORD
              valueFrom: {secretKeyRef: {name: headroom, key: HEADROOM_DB_PASSWORD}}
            - name: HEADROOM_PLANNER_TOKENS
              valueFrom: {secretKeyRef: {name: headroom, key: HEADROOM_PLANNER_TOKENS}}
