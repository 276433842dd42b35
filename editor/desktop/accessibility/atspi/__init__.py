"""AT-SPI, the accessibility interface of Linux desktops, on X11 and Wayland alike."""
