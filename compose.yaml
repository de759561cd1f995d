# Qdrant for a team's library; docs/qdrant.md has the rest.
#
#   export QDRANT_API_KEY=$(openssl rand -hex 32) QDRANT_URL=http://localhost:6333
#   docker compose up --detach
services:
  qdrant:
    image: qdrant/qdrant:v1.18.3
    restart: unless-stopped
    # Loopback only. For servers on other machines, put a TLS proxy in front: the key travels in each request.
    ports:
      - "127.0.0.1:6333:6333"
    environment:
      QDRANT__SERVICE__API_KEY: ${QDRANT_API_KEY:?Set QDRANT_API_KEY to a long random key}
      QDRANT__TELEMETRY_DISABLED: "true"
    volumes:
      - qdrant-storage:/qdrant/storage

volumes:
  qdrant-storage:
