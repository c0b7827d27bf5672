"""The web server's settings. GUNICORN_CMD_ARGS overrides them."""

workers, threads = 2, 8
preload_app = True
graceful_timeout = 5
loglevel = "warning"
control_socket_disable = True  # it would lie in the home folder, shared by every installation
