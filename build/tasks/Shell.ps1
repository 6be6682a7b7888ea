# Opens a prompt with the built module loaded.

Invoke-PowerShell '-NoExit', '-Command', "Import-Module $(Format-Literal $Manifest); 'BacklogPS is loaded. Try Get-Help about_BacklogPS, and leave with exit.'"
