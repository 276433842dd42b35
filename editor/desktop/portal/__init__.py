"""Other programs under Wayland, through xdg-desktop-portal."""
