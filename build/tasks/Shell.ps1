# Opens a prompt with the built module loaded.

Invoke-PowerShell '-NoExit', '-Command', "Import-Module '$($Manifest.Replace("'", "''"))'; 'BacklogPS is loaded. Try Get-Help about_BacklogPS, and leave with exit.'"
