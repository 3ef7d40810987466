FROM node:22-slim AS build
WORKDIR /source
COPY package.json package-lock.json .npmrc ./
RUN npm ci --ignore-scripts
COPY . .
RUN node tools/build.mjs && npm prune --omit=dev --ignore-scripts

FROM node:22-slim
WORKDIR /app
COPY --from=build /source/package.json ./
COPY --from=build /source/node_modules node_modules
COPY --from=build /source/dist dist
COPY --from=build /source/prisma prisma
COPY --from=build /source/seeds seeds
RUN ln -s /app/dist/cli/crossbook.js /usr/local/bin/crossbook && install -d -o node -g node /data
USER node
ENV HOST=0.0.0.0 PORT=5390 CROSSBOOK_DATA_DIR=/data
VOLUME /data
EXPOSE 5390
ENTRYPOINT ["crossbook"]
CMD ["serve"]
