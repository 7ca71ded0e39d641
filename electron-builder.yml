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
  # Only the command line drives a browser.
  - '!node_modules/playwright-core/**'

# esbuild's binary cannot be started from inside an archive, and the press loads its own files from a worker thread.
asar: false

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableCookieEncryption: true
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

fileAssociations:
  - { ext: json, name: JSON screen, mimeType: application/json, role: Editor, rank: Alternate }
  - { ext: jsonl, name: Patch stream, mimeType: application/jsonl, role: Editor, rank: Alternate }

mac:
  target: dmg
  category: public.app-category.developer-tools
  icon: build/icon.png
  hardenedRuntime: true
  entitlements: build/entitlements.mac.plist
  entitlementsInherit: build/entitlements.mac.plist
  extendInfo:
    NSLocalNetworkUsageDescription: Tendril sends your screens to test phones on this network.
  # On Windows an association would make Tendril the default for every zip, so only macOS and Linux offer these.
  fileAssociations:
    - { ext: zip, name: Zip module, role: Editor, rank: Alternate }
    - { ext: [yaml, yml], name: YAML screen, role: Editor, rank: Alternate }

win:
  target: nsis
  icon: build/icon.png

nsis:
  oneClick: false
  # File associations need this.
  perMachine: true
  allowToChangeInstallationDirectory: true

linux:
  target: [AppImage, deb]
  category: Development
  icon: build/icon.png
  maintainer: The Tendril authors
  mimeTypes: [application/zip, application/yaml]
