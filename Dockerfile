FROM python:3.11-slim-bookworm

COPY scripts/system-packages.sh /tmp/
RUN sh /tmp/system-packages.sh pdf && rm -rf /var/lib/apt/lists/*

COPY . /tmp/source
RUN pip install --no-cache-dir --constraint /tmp/source/requirements.txt /tmp/source \
    && rm -rf /tmp/source \
    && python -c "import weasyprint" \
    && useradd --create-home --uid 10001 cnsaudit \
    && install -d -o cnsaudit -m 700 /data

USER cnsaudit
WORKDIR /home/cnsaudit
ENV CNSAUDIT_DATA=/data PYTHONUNBUFFERED=1
VOLUME /data
EXPOSE 8000
ENTRYPOINT ["cnsaudit"]
CMD ["serve", "--host", "0.0.0.0"]
