FROM python:3.12-slim AS build
# durable-rules is built from source, and calls a function that Python 3.13 removed.
ENV CPPFLAGS=-DPyEval_CallObject=PyObject_CallObject
RUN apt-get update && apt-get install --yes --no-install-recommends gcc libc6-dev
WORKDIR /source
COPY . .
RUN python -m venv /opt/girdercheck \
    && /opt/girdercheck/bin/pip install --no-cache-dir --constraint constraints.txt .

FROM python:3.12-slim
COPY --from=build /opt/girdercheck /opt/girdercheck
RUN useradd --system --uid 10001 --create-home girdercheck && install -d -o girdercheck /data
ENV PATH=/opt/girdercheck/bin:$PATH GIRDERCHECK_DATA=/data
USER 10001
WORKDIR /data
EXPOSE 8000
HEALTHCHECK --interval=10s --timeout=5s --start-period=60s \
    CMD ["python", "-c", "import urllib.request as r; r.urlopen('http://127.0.0.1:8000/readyz')"]
CMD ["girdercheck", "serve", "--host", "0.0.0.0", "--port", "8000"]
