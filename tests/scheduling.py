"""A plugin of pytest: a file's tests go to one process, and so do all that share the demo."""

from xdist.scheduler import LoadFileScheduling


class Scheduling(LoadFileScheduling):
    def _split_scope(self, nodeid):
        return "browser" if nodeid.startswith("tests/browser/") else super()._split_scope(nodeid)


def pytest_xdist_make_scheduler(config, log):
    config.option.loadscopereorder = False  # the slow files are collected first, and stay first
    return Scheduling(config, log)
