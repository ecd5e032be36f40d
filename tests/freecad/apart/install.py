"""Runs in an empty profile: installs the addon with FreeCAD's own Addon Manager."""

import os
from pathlib import Path

import FreeCAD


def test_install():
    from Addon import Addon
    from addonmanager_git import initialize_git
    from addonmanager_installer import AddonInstaller, InstallationMethod

    installer = AddonInstaller(Addon("BallScrew", os.environ["ADDON_URL"], branch="main"), allow_list=[])
    installer.git_manager = initialize_git()
    assert installer.run(InstallationMethod.GIT)
    metadata = FreeCAD.Metadata(str(Path(FreeCAD.getUserAppDataDir(), "Mod", "BallScrew", "package.xml")))
    assert metadata.Content["workbench"][0].Classname == "BallScrewWorkbench"
