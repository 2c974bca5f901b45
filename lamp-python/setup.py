"""Bundles LAMP's launcher and jars, which Maven builds if the checkout has none yet."""

import os
import shutil
import subprocess
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

CHECKOUT = Path(__file__).resolve().parent.parent


class BuildWithJars(build_py):
    """Lays out `lampminer/home` as LAMP's own package is."""

    def run(self) -> None:
        """Copy the sources, then the launcher and the jars."""
        super().run()
        launcher = CHECKOUT / "bin" / ("lamp.cmd" if os.name == "nt" else "lamp")
        if not launcher.exists():
            raise SystemExit("Build lampminer inside LAMP's sources, or install its wheel.")
        subprocess.run([launcher, "--version"], check=True)
        built = CHECKOUT / "lamp-cli" / "target"
        home = Path(self.build_lib) / "lampminer" / "home"
        shutil.rmtree(home, ignore_errors=True)
        shutil.copytree(CHECKOUT / "bin", home / "bin")
        shutil.copytree(built / "lib", home / "lib", ignore=shutil.ignore_patterns("built"))
        shutil.copy(built / "notices" / "THIRD-PARTY.txt", home)


setup(cmdclass={"build_py": BuildWithJars})
