# docs/install.md says how to build and run this image.
FROM golang:1.26-bookworm AS build
WORKDIR /src
COPY Makefile go.mod go.sum ./
COPY scripts/need scripts/
RUN make build-tools && go mod download
COPY . .
ARG VERSION=dev
RUN make install VERSION="$VERSION" DESTDIR=/staged

FROM debian:bookworm-slim
RUN apt-get update \
    && apt-get install -y --no-install-recommends \
        ca-certificates chromium-headless-shell tesseract-ocr \
        fonts-dejavu-core fonts-noto-cjk fonts-noto-color-emoji fonts-noto-core \
    && rm -rf /var/lib/apt/lists/*

# Docker's default profile forbids the namespaces that the browser's sandbox needs.
RUN mkdir /etc/mdbridge \
    && printf 'md2pdf:\n  no-sandbox: true\n' >/etc/mdbridge/config.yaml \
    && useradd --uid 1000 --home-dir /tmp --no-create-home mdbridge \
    && install -d -o mdbridge /data
# Any user that --user names can write to this home.
ENV MDBRIDGE_CONFIG_DIR=/etc/mdbridge HOME=/tmp

COPY --from=build /staged/usr/local /usr/local
USER 1000
WORKDIR /data
ENTRYPOINT ["mdbridge"]
CMD ["--help"]
