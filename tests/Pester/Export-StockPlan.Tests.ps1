BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    . "$PSScriptRoot/PlanSetup.ps1"
    $Plan = New-Plan @{ Description = 'Zinc plated' }
}

Describe 'Export-StockPlan' {
    BeforeEach {
        $folder = (New-Item -ItemType Directory "$TestDrive/$(New-Guid)").FullName
        $book, $page = "$folder/plan[1].xlsx", "$folder/plan.HTML"
    }

    It 'writes a workbook and a page, and passes them on' {
        ($Plan | Export-StockPlan $book, $page -Title 'Week <1>' -PassThru).Name | Should -Be 'plan[1].xlsx', 'plan.HTML'
        $html = Get-Content -Raw -LiteralPath $page
        $html | Should -Match '<h1>Week &lt;1&gt;</h1>'
        $html | Should -Match 'Zinc plated'
        $html | Should -Match ($Plan.GainPerYear.ToString('N0', [cultureinfo]::InvariantCulture) + ' a year more')
        $html | Should -Not -Match 'Would it have worked'
        $forecast = Import-DemandHistory $book -Worksheet Schedule -QuantityColumn 'Forecast (units per day)' -ItemColumn Item
        Assert-Near $forecast[0].Total (365 * $Plan.Items[0].MeanDemand) 1e-4
    }

    It 'adds the proof for a backtest' {
        $backtest = $Plan | Measure-StockPlan
        $html = Get-Content -Raw -LiteralPath ($backtest | Export-StockPlan $page -PassThru)
        'Would it have worked', 'Textbook', 'hindsight', 'All items', $backtest.ProfitPerYear.ToString('N0', [cultureinfo]::InvariantCulture) |
            ForEach-Object { $html | Should -Match $_ }
    }

    It 'writes the same page under <_>' -ForEach 'de-DE', 'ar-SA', 'sv-SE' {
        $Plan | Export-StockPlan $page
        Use-Culture $_ { $Plan | Export-StockPlan "$folder/other.html", $book }
        (Get-FileHash "$folder/other.html").Hash | Should -Be (Get-FileHash $page).Hash
    }

    It 'ends with an error for <Kind>, and keeps the last files' -ForEach @(
        @{ Kind = 'no plan'; Id = 'NothingToShow'; Message = 'No plan*'; Given = { @() } }
        @{ Kind = 'a null'; Id = 'NothingToShow'; Message = 'No plan*'; Given = { $null } }
        @{ Kind = 'two plans'; Id = 'UnexpectedInput'; Message = '2 objects*'; Given = { $Plan, $Plan } }
        @{ Kind = 'a plan''s items'; Id = 'UnexpectedInput'; Message = '*StockPlanItem*whole plan*'; Given = { $Plan.Items } }
        @{
            Kind = 'a copy of a plan'; Id = 'UnexpectedInput'; Message = '*copy of a plan*'
            Given = { [Management.Automation.PSSerializer]::Deserialize([Management.Automation.PSSerializer]::Serialize($Plan)) }
        }
    ) {
        $book, $page | ForEach-Object { Set-Content -LiteralPath $_ 'mine' }
        { & $Given | Export-StockPlan $book, $page -Force -ErrorAction Continue } | Should -Throw $Message -ErrorId "$Id,*"
        Get-Content -LiteralPath $book, $page | Should -Be 'mine', 'mine'
    }

    It 'writes neither file if <Kind>' -ForEach @(
        @{ Kind = 'one has another extension'; Other = 'plan.csv'; Id = 'UnwritableFile' }
        @{ Kind = 'a folder is missing'; Other = 'none/plan.html'; Id = 'UnwritableFile' }
        @{ Kind = 'one exists, without -Force'; Other = 'old.html'; Id = 'FileExists' }
    ) {
        Set-Content "$folder/old.html" 'mine'
        { $Plan | Export-StockPlan $book, "$folder/$Other" -ErrorAction Continue } | Should -Throw -ErrorId "$Id,*"
        (Get-ChildItem $folder -Force).Name | Should -Be 'old.html'
    }

    It 'writes nothing with -WhatIf' {
        $Plan | Export-StockPlan $book, $page -WhatIf -PassThru | Should -BeNullOrEmpty
        Get-ChildItem $folder -Force | Should -BeNullOrEmpty
    }
}
