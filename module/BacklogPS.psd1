@{
    RootModule           = 'BacklogPS.dll'

    # The build fills this in from Directory.Build.props.
    ModuleVersion        = '0.0.0'
    GUID                 = '7f0c3d52-6b1e-4c8a-9d47-2e5a81b6f3c9'
    Author               = 'BacklogPS maintainers'
    Description          = 'Plans the stock levels and production that earn most when demand comes in peaks and customers will not wait for ever.'
    PowerShellVersion    = '5.1'
    CompatiblePSEditions = 'Core', 'Desktop'
    FormatsToProcess     = 'BacklogPS.Format.ps1xml', 'BacklogPS.Plan.Format.ps1xml'
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'ConvertTo-DefectionFunction'
        'ConvertTo-DemandModel'
        'Expand-BacklogScenario'
        'Export-BacklogChart'
        'Export-BacklogReport'
        'Export-StockPlan'
        'Find-HedgingPoint'
        'Get-DeliveryQuote'
        'Get-ProductionRate'
        'Get-SurplusDistribution'
        'Import-BacklogScenario'
        'Import-DemandHistory'
        'Import-QuoteLog'
        'Import-StockPlan'
        'Invoke-BacklogSimulation'
        'Measure-HedgingPoint'
        'Measure-StockPlan'
        'New-BacklogScenario'
        'New-DefectionFunction'
        'New-DemandModel'
        'New-StockPlan'
    )
    PrivateData          = @{
        PSData = @{
            Tags = 'Inventory', 'ProductionPlanning', 'HedgingPoint', 'SupplyChain', 'OperationsResearch',
                'PSEdition_Core', 'PSEdition_Desktop', 'Windows', 'Linux', 'MacOS'
        }
    }
}
