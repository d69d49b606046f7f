; Installs for the current user, without an administrator. scripts/package defines VERSION, STAGE and OUTPUT.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma
SetCompressorDictSize 64

!include LogicLib.nsh
!include MUI2.nsh

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Greenroom"
!define WEBVIEW "Microsoft\EdgeUpdate\Clients\{F3017226-FE2A-4295-8BDF-00C3A9A7E4C5}"
!define WEBVIEW_PAGE "https://developer.microsoft.com/microsoft-edge/webview2"

Name Greenroom
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Greenroom"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation
BrandingText "Greenroom ${VERSION}"
VIProductVersion "${VERSION}.0"
VIAddVersionKey ProductName Greenroom
VIAddVersionKey ProductVersion "${VERSION}"
VIAddVersionKey FileVersion "${VERSION}"
VIAddVersionKey FileDescription "Greenroom Setup"
VIAddVersionKey LegalCopyright "MIT or Apache-2.0"

!define MUI_ICON greenroom.ico
!define MUI_UNICON greenroom.ico
!define MUI_FINISHPAGE_RUN "$INSTDIR\greenroomw.exe"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "Greenroom will be removed from this folder. Your books and their backups stay."
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; A program that is running cannot be written to, and half of it must not be replaced or removed.
!macro WaitUntilClosed program
  ${DoWhile} ${FileExists} "$INSTDIR\${program}"
    ClearErrors
    FileOpen $0 "$INSTDIR\${program}" a
    ${IfNot} ${Errors}
      FileClose $0
      ${Break}
    ${EndIf}
    MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "Close Greenroom first." /SD IDCANCEL IDRETRY +2
    Abort
  ${Loop}
!macroend

Section
  !insertmacro WaitUntilClosed greenroomw.exe
  !insertmacro WaitUntilClosed greenroom.exe
  SetOutPath "$INSTDIR"
  File /r "${STAGE}/Greenroom/*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$SMPROGRAMS\Greenroom.lnk" "$INSTDIR\greenroomw.exe"
  WriteRegStr HKCU "${ENTRY}" DisplayName Greenroom
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\greenroomw.exe"
  WriteRegStr HKCU "${ENTRY}" Publisher "The Greenroom developers"
  WriteRegStr HKCU "${ENTRY}" InstallLocation "$INSTDIR"
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall.exe"'
  WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1

  ; The runtime notes its version for the machine, in the 32-bit view, or for the user.
  ReadRegStr $0 HKLM "Software\WOW6432Node\${WEBVIEW}" pv
  ${If} $0 == ""
  ${OrIf} $0 == "0.0.0.0"
    ReadRegStr $0 HKCU "Software\${WEBVIEW}" pv
  ${EndIf}
  ${If} $0 == ""
  ${OrIf} $0 == "0.0.0.0"
    MessageBox MB_YESNO|MB_ICONINFORMATION \
      "Greenroom's window needs Microsoft's WebView2 Runtime, which this computer lacks. It is free, at$\n${WEBVIEW_PAGE}$\n$\nOpen that page now?" \
      /SD IDNO IDNO +2
    ExecShell open "${WEBVIEW_PAGE}"
  ${EndIf}
SectionEnd

Section Uninstall
  !insertmacro WaitUntilClosed greenroomw.exe
  !insertmacro WaitUntilClosed greenroom.exe
  !include "${STAGE}/files.nsh"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$SMPROGRAMS\Greenroom.lnk"
  DeleteRegKey HKCU "${ENTRY}"
SectionEnd
