; Offers Tendril under "Open with". electron-builder's fileAssociations would make it the default program.
!define TENDRIL_PROG_ID "Tendril.Project"

!macro addOpenWith EXTENSION
  WriteRegStr SHELL_CONTEXT "Software\Classes\.${EXTENSION}\OpenWithProgids" "${TENDRIL_PROG_ID}" ""
!macroend

!macro removeOpenWith EXTENSION
  DeleteRegValue SHELL_CONTEXT "Software\Classes\.${EXTENSION}\OpenWithProgids" "${TENDRIL_PROG_ID}"
!macroend

!macro forEachExtension MACRO
  !insertmacro ${MACRO} json
  !insertmacro ${MACRO} jsonl
  !insertmacro ${MACRO} yaml
  !insertmacro ${MACRO} yml
  !insertmacro ${MACRO} zip
!macroend

!macro customInstall
  WriteRegStr SHELL_CONTEXT "Software\Classes\${TENDRIL_PROG_ID}" "" "Tendril project"
  WriteRegStr SHELL_CONTEXT "Software\Classes\${TENDRIL_PROG_ID}\DefaultIcon" "" "$INSTDIR\${APP_EXECUTABLE_FILENAME},0"
  WriteRegStr SHELL_CONTEXT "Software\Classes\${TENDRIL_PROG_ID}\shell\open\command" "" '"$INSTDIR\${APP_EXECUTABLE_FILENAME}" "%1"'
  !insertmacro forEachExtension addOpenWith
  ; SHCNE_ASSOCCHANGED, which makes Explorer read the registry again.
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
!macroend

!macro customUnInstall
  !insertmacro forEachExtension removeOpenWith
  DeleteRegKey SHELL_CONTEXT "Software\Classes\${TENDRIL_PROG_ID}"
  ; The script that "Install Command Line Tool" wrote stays through an update.
  ${ifNot} ${isUpdated}
    Push $0
    ReadEnvStr $0 LOCALAPPDATA
    Delete "$0\Microsoft\WindowsApps\tendril.cmd"
    Pop $0
  ${endIf}
!macroend
