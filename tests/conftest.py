import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("judges", "support")

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_xdist_auto_num_workers(config):
    """Only the whole suite is worth the start of workers."""
    is_whole = config.args_source == config.ArgsSource.TESTPATHS and not config.option.keyword
    return None if is_whole else 0


@pytest.fixture(autouse=True)
def in_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
