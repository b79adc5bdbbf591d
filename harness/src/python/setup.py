"""Puts the launchers and jars into the wheel. An unpacked release has them, and in a clone Maven builds them."""

import shutil
import subprocess
import zipfile
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

HERE = Path(__file__).absolute().parent


class BuildWithJars(build_py):
    def run(self) -> None:
        home = Path(self.build_lib, "teamwork_command")
        # The jars of an earlier build must not get into this wheel.
        shutil.rmtree(home, ignore_errors=True)
        super().run()
        if (HERE.parent / "lib" / "teamwork.jar").is_file():
            root, scripts, jars = HERE.parent, HERE.parent, HERE.parent / "lib"
        else:
            root = (HERE / ".." / ".." / "..").resolve()
            scripts, jars = HERE.parent / "dist", build_jars(root)

        skipped = shutil.ignore_patterns("*.jar", "classes-*")
        for folder in ("bin", "lib", "licenses"):
            shutil.copytree(scripts / folder, home / folder, ignore=skipped)
        for script in [*home.glob("bin/*"), *home.glob("lib/*.sh")]:
            script.chmod(0o755)
        for file in ("LICENSE", "NOTICE"):
            shutil.copyfile(root / file, home / file)
        for jar in ["teamwork.jar", *class_path(jars / "teamwork.jar")]:
            shutil.copyfile(jars / jar, home / "lib" / jar)


def build_jars(clone: Path) -> Path:
    """Builds the jars of a clone, and returns their folder."""
    if not (clone / "harness" / "pom.xml").is_file():
        raise SystemExit("error: this folder has no jars beside it; install it from within a release or a clone")
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit(
            "error: installing from a clone needs Maven and a JDK of version 17 or later, but mvn is not on the PATH;"
            " install those, or install a wheel or the folder python of a release"
        )
    skips = ["-Dmaven.test.skip", "-Dmaven.javadoc.skip", "-Dassembly.skipAssembly"]
    if subprocess.call([maven, "-B", "-q", "package", "-pl", "harness", "-am", *skips], cwd=clone) != 0:
        raise SystemExit("error: Maven could not build the jars, for the reason above")
    return clone / "harness" / "target" / "lib"


def class_path(jar: Path) -> list[str]:
    """Returns the jars that this one needs. A clone's folder may also hold some that an earlier build needed."""
    with zipfile.ZipFile(jar) as archive:
        lines = archive.read("META-INF/MANIFEST.MF").decode().splitlines()
    # A manifest continues a long line on the next one, after a space.
    fields = "\n".join(lines).replace("\n ", "").splitlines()
    return next(field for field in fields if field.startswith("Class-Path:")).split()[1:]


setup(cmdclass={"build_py": BuildWithJars})
