from ballscrew_wb.gui.workbench import install

install()
