# Solves the paper's plant and a synthetic product list, plans a synthetic factory, and writes their files to out/demo.

$folder = (New-Item -ItemType Directory -Force -Path "$Root/out/demo").FullName
Invoke-PowerShell '-File', "$Root/build/ShowDemo.ps1", $Manifest, $folder
if ($LASTEXITCODE) {
    throw 'The demo failed.'
}
