appId: app.tendril.editor
productName: Tendril
copyright: Copyright © 2026 The Tendril authors
artifactName: ${productName}-${version}-${os}-${arch}.${ext}
publish: null
npmRebuild: false

directories:
  output: release
  buildResources: build

files:
  - dist/**
  - examples/**
  - package.json
  - LICENSE
  - '!dist/.stamp'

extraResources:
  - { from: build/bin, to: bin }

# esbuild's binary cannot be started from inside an archive, and the render worker loads its own files from a worker thread.
asar: false

electronFuses:
  # The command line runs this way: it needs no display, and on Windows only this way has standard input.
  runAsNode: true
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  # Tendril sets no cookies, and with this on an unsigned Mac build asks for the Keychain.
  enableCookieEncryption: false
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

toolsets:
  # The default runtime needs FUSE 2, and its desktop entry turns the sandbox off.
  appimage: 1.0.3

mac:
  target: dmg
  category: public.app-category.developer-tools
  icon: build/icon.png
  hardenedRuntime: true
  entitlements: build/entitlements.mac.plist
  entitlementsInherit: build/entitlements.mac.plist
  extendInfo:
    NSLocalNetworkUsageDescription: Tendril sends your screens to test phones on this network.
  fileAssociations:
    - { ext: json, name: JSON screen, role: Editor, rank: Alternate }
    - { ext: jsonl, name: Patch stream, role: Editor, rank: Alternate }
    - { ext: zip, name: Zip module, role: Editor, rank: Alternate }
    - { ext: [yaml, yml], name: YAML screen, role: Editor, rank: Alternate }

win:
  target: nsis
  icon: build/icon.png

nsis:
  oneClick: false
  allowToChangeInstallationDirectory: true
  include: build/installer.nsh

linux:
  target: [AppImage, deb]
  # The deb links the executable into /usr/bin, where `tendril` is the command line.
  executableName: tendril-desktop
  syncDesktopName: true
  category: Development
  icon: build/icon.png
  maintainer: The Tendril authors
  mimeTypes: [application/json, application/zip, application/yaml]
  # An association defines its type anew, icon included, so it is only for the type that systems lack.
  fileAssociations:
    - { ext: jsonl, name: Patch stream, mimeType: application/jsonl }

deb:
  # fpm takes no options after a file, so this entry stays last.
  fpm: [build/deb/tendril=/usr/bin/tendril]
