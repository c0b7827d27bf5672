#!/bin/sh
# Installs what pip cannot: `pdf` (WeasyPrint's libraries), or for the tests `browser` (Chromium)
# or `services` (PostgreSQL and Redis). Where it has no right to, it prints the command instead.

for manager in apt-get dnf pacman apk brew none; do
    command -v "$manager" >/dev/null && break
done

case "$manager $1" in
    "apt-get pdf") packages="libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core" ;;
    "dnf pdf") packages="pango dejavu-sans-fonts" ;;
    "pacman pdf") packages="pango ttf-dejavu" ;;
    "apk pdf") packages="pango font-dejavu" ;;
    *" pdf") packages="pango" ;;
    "apt-get services") packages="postgresql redis-server procps" ;;
    "dnf services") packages="postgresql-server redis" ;;
    *" services") packages="postgresql redis" ;;
    *) packages="chromium" ;;
esac

case "$manager" in
    apt-get) install="apt-get update -qq; DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $packages" ;;
    dnf) install="dnf install -y $packages" ;;
    pacman) install="pacman -S --needed --noconfirm $packages" ;;
    apk) install="apk add $packages" ;;
    brew) install="brew install $packages" ;;
    none) echo "Install $packages with this system's package manager." >&2; exit 0 ;;
esac

echo "Installing $packages"
if [ "$(id -u)" = 0 ] || [ "$manager" = brew ]; then
    sh -c "$install" >/dev/null && exit 0
else
    sudo -n sh -c "$install" >/dev/null 2>&1 && exit 0
    install="sudo sh -c '$install'"
fi
printf 'They could not be installed. Run:\n    %s\n' "$install" >&2
