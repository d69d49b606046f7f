"""The installer and the zip, under Wine. `scripts/test windows` provides a new prefix and a display."""

import json
import os
import struct
import subprocess
import tempfile
import time
import unittest
import zipfile
from pathlib import Path

SETUP, ZIP = (Path(name).resolve() for name in os.environ["GREENROOM_PACKAGES"].split())
USERS = Path(os.environ["WINEPREFIX"]) / "drive_c/users"
ENTRY = r"HKCU\Software\Microsoft\Windows\CurrentVersion\Uninstall\Greenroom"
WINDOWED, CONSOLE = 2, 3


def wine(*arguments, **options):
    return subprocess.run(["wine", *map(str, arguments)], check=False, capture_output=True, text=True, **options)


def subsystem(program):
    content = program.read_bytes()
    return struct.unpack_from("<H", content, struct.unpack_from("<I", content, 0x3C)[0] + 92)[0]


def resources(program):
    dump = ["x86_64-w64-mingw32-windres", "--input-format=coff", "--output-format=rc", program]
    return subprocess.run(dump, check=True, capture_output=True, text=True).stdout


class PackageTest(unittest.TestCase):
    def test_the_installer_is_for_one_user_and_its_uninstaller_leaves_the_books(self):
        self.assertEqual(wine(SETUP, "/S").returncode, 0)
        (folder,) = USERS.glob("*/AppData/Local/Programs/Greenroom")
        (shortcut,) = USERS.rglob("Start Menu/Programs/Greenroom.lnk")
        self.assertIn(b"greenroomw.exe", shortcut.read_bytes())
        version = wine(folder / "greenroom.exe", "--version").stdout.split()[1]
        self.assertIn(version, wine("reg", "query", ENTRY, "/v", "DisplayVersion").stdout)
        for name, kind in [("greenroom.exe", CONSOLE), ("greenroomw.exe", WINDOWED)]:
            self.assertEqual(subsystem(folder / name), kind)
            for part in ["RT_GROUP_ICON", f'"ProductVersion", "{version}"', '"ProductName", "Greenroom"']:
                self.assertIn(part, resources(folder / name))

        self.assertEqual(wine(folder / "greenroom.exe", "demo").returncode, 0)
        self.assertEqual(wine(folder / "greenroom.exe", "backup", "mine.db", cwd=folder).returncode, 0)
        (book,) = USERS.glob("*/AppData/Roaming/Greenroom/data/greenroom.db")
        content = book.read_bytes()
        self.assertEqual(wine(SETUP, "/S").returncode, 0, "installing again is how it is updated")
        self.assertEqual(wine(folder / "uninstall.exe", "/S").returncode, 0)
        # The uninstaller goes on as a copy of itself.
        subprocess.run(["wineserver", "--wait"], check=True)
        self.assertEqual([file.name for file in folder.iterdir()], ["mine.db"])
        self.assertEqual((book.read_bytes() == content, shortcut.exists()), (True, False))
        self.assertNotEqual(wine("reg", "query", ENTRY).returncode, 0)

    def unzip(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        with zipfile.ZipFile(ZIP) as archive:
            archive.extractall(folder)
        return folder / "Greenroom"

    def test_in_a_terminal_the_program_prints_pipes_and_sets_its_status(self):
        folder = self.unzip()
        lines = [
            "@echo off",
            "greenroom --db book.db demo --customers 3",
            "greenroom --db book.db export customers --format json > out.json",
            "echo a long password| greenroom --db book.db password",
            "greenroom --db none.db check",
            "echo refused with %errorlevel%",
            "greenroom --nonsense",
            "echo misused with %errorlevel%",
        ]
        (folder / "run.bat").write_text("\r\n".join([*lines, ""]))
        said = wine("cmd", "/c", "run.bat", cwd=folder).stdout
        for part in ["Added 3 customers", "The password is set", "refused with 1", "misused with 2"]:
            self.assertIn(part, said)
        self.assertEqual(len(json.loads((folder / "out.json").read_text(encoding="utf-8"))), 3)

    def test_without_webview2_the_window_says_what_to_do(self):
        folder = self.unzip()
        command = ["wine", "greenroomw.exe", "--db", "book.db"]
        with subprocess.Popen(command, cwd=folder, stderr=subprocess.PIPE, text=True) as program:
            search = ["xdotool", "search", "--sync", "--onlyvisible", "--name", "^Greenroom$"]
            box = subprocess.run(search, check=True, capture_output=True, text=True, timeout=60).stdout.split()[0]
            while program.poll() is None:
                subprocess.run(["xdotool", "windowfocus", box, "key", "Return"], check=False, capture_output=True)
                time.sleep(0.3)
            self.assertEqual(program.returncode, 1)
            self.assertIn("microsoft-edge/webview2", program.stderr.read())
