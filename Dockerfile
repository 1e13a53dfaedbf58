# Untested: no container engine was at hand. The same steps are tested outside a container by `npm run test:install`.
FROM node:20-bookworm-slim AS build
WORKDIR /source
COPY . .
RUN npm run build && npm pack --pack-destination /tmp

FROM node:20-bookworm-slim
RUN --mount=from=build,source=/tmp,target=/package \
    npm install --global --ignore-scripts /package/isozone-*.tgz && npm cache clean --force && \
    install --directory --owner node /data
USER node
ENV ISOZONE_HOST=0.0.0.0 ISOZONE_DATA=/data
VOLUME /data
EXPOSE 3000
HEALTHCHECK CMD ["node", "-e", "fetch('http://127.0.0.1:3000/healthz').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["isozone"]
CMD ["serve"]
