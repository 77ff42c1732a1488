# One image for each service: docker build --build-arg SERVICE=dashboard -t headroom/dashboard:0.1.0 .

# This stage is the same for every service, so it is built once.
FROM maven:3.9.9-eclipse-temurin-17 AS build
WORKDIR /src
COPY . .
RUN mvn -B -ntp -Dmaven.test.skip=true -pl topology-service,solver-service,congestion-service,dashboard -am package

FROM eclipse-temurin:17.0.15_6-jre-noble
ARG SERVICE
WORKDIR /app
COPY deploy/healthcheck /usr/local/bin/healthcheck
COPY --from=build /src/${SERVICE}/target/quarkus-app/ ./
USER 10001:10001
ENV HEADROOM_HOST=0.0.0.0 HEADROOM_PORT=8080 HEADROOM_AUTH=token LANG=C.UTF-8 MALLOC_ARENA_MAX=2
EXPOSE 8080
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=70", "-XX:+ExitOnOutOfMemoryError", "-jar", "quarkus-run.jar"]
