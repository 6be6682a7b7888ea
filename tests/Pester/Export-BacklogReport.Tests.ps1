BeforeAll { . "$PSScriptRoot/Setup.ps1" }

Describe 'Export-BacklogReport' {
    BeforeAll {
        function Get-Page([hashtable] $Given = @{}) { Get-Content -Raw -LiteralPath ($input | Export-BacklogReport "$TestDrive/report.html" -Force -PassThru @Given) }
    }

    It 'opens with the decision, and asks nothing of the network' {
        $page = $Base | New-BacklogScenario -TimeUnit day | Get-Page
        $page -replace '</?strong>' | Should -BeLike '*until stock reaches 2.22 units. That earns 1.578 per day, 13.3% of demand*longest wait is 9.013 days*'
        $page | Should -Not -Match '(src|href)=|url\((?!#)|@import'
    }

    It 'has every section for <Kind>' -ForEach @(
        @{ Kind = 'ample capacity'; Changes = @{ Capacity = 2 } }, @{ Kind = 'a saturated plant'; Changes = @{ Capacity = 0.2 } }
        @{ Kind = 'an unbounded backlog'; Changes = @{ Capacity = 1; Defection = 'Patient'; BacklogCost = 1 } }
        @{ Kind = 'no demand'; Changes = @{ LowDemand = 0; HighDemand = 0 } }, @{ Kind = 'free storage'; Changes = @{ HoldingCost = 0; HedgingPoint = 3 } }
        @{ Kind = 'a failing machine'; Changes = @{ FailureRate = 0.1; RepairRate = 1; Defection = 'Sigmoid Median=5' } }
    ) {
        $page = Get-Row $Changes | Get-Page
        'What the stock gains', 'How exact', 'price of higher service', 'matters most', 'Where stock and backlog', 'Assumptions' | ForEach-Object { $page | Should -Match $_ }
        $page | Should -Not -MatchExactly 'NaN|Infinity|∞'
    }

    It 'shows what knowing the state is worth, and the history beside hindsight' {
        $page = $General | Get-Page @{ History = 0.3, 1.6, 1.6, 0.8, 0.3, 0.3 }
        $page | Should -Match 'What knowing the state of demand is worth'
        $page | Should -Match 'Best in hindsight'
    }

    It 'says when the history is not steady, and lists no level of service twice' {
        $Base | Get-Page @{ History = 1..60 | ForEach-Object { $_ / 100 } } | Should -Match 'Demand has a trend'
        $page = Get-Row @{ Capacity = 1.1; HoldingCost = 0.001; HedgingPoint = 1 } | Get-Page
        $levels = [regex]::Matches($page, '%</th><td>([\d.]+)<') | ForEach-Object { $_.Groups[1].Value }
        $levels | Select-Object -Unique | Should -HaveCount @($levels).Count
        $levels | Should -Not -BeNullOrEmpty
    }

    It 'names the unsteady products in a list too long for sections' {
        $page = 1..11 | ForEach-Object { Get-Row @{ Name = "P$_" } } | Get-Page @{ History = 1..60 | ForEach-Object { $_ / 100 } }
        $page | Should -Match '(?s)not steady for 11 of these products.*P11:</strong> Demand has a trend'
    }

    It 'keeps names as text' {
        $page = '<script>alert(1)</script>', 'Größe 日本 & {0}' | ForEach-Object { Get-Row @{ Name = $_; TimeUnit = $_ } } | Get-Page @{ Title = '</title><i>' }
        $page | Should -Not -Match '<script>alert|<i>'
        $page | Should -Match '&lt;script&gt;alert\(1\)&lt;/script&gt;'
        $page | Should -Match 'Größe 日本 &amp; \{0\}'
    }

    It 'gives a thousand products one light table with totals' {
        $results = 1..1000 | ForEach-Object { Get-Row @{ Name = "P$_"; UnitProfit = $_ } } | Find-HedgingPoint
        $page = $results | Get-Page
        [regex]::Matches($page, '<tr>').Count | Should -Be 1002
        $page | Should -Match ([regex]::Escape(($results | Measure-Object Profit -Sum).Sum.ToString('N0', [cultureinfo]::InvariantCulture)))
        $page.Length | Should -BeLessThan 500KB
    }

    It 'does not add up <Kind>' -ForEach @(
        @{ Kind = 'a sweep'; Rows = { $Base | Expand-BacklogScenario -Vary @{ UnitProfit = 3, 4, 5 } } }
        @{ Kind = 'several levels of one product'; Rows = { Get-Row @{ Name = $null } | Measure-HedgingPoint -HedgingPoint 1, 2, 3 } }
    ) {
        $page = & $Rows | Get-Page
        $page | Should -Match '3 rows are alternatives for one product'
        $page | Should -Not -MatchExactly '>Total<|These levels keep'
    }

    It 'sets a measured level beside the best one, and does not advise it' {
        $page = ($Base | Measure-HedgingPoint -HedgingPoint 9 | Get-Page) -replace '</?strong>'
        $page | Should -BeLike '*level that was given is 9 units*The best level is 2.22 units, which earns * more*'
        $page | Should -Not -Match 'until stock reaches'
    }

    It 'shows no far tail as a number' {
        $page = Get-Row @{ Capacity = 1.4; HoldingCost = 0.0001; Defection = 'Sigmoid Median=5' } | Get-Page
        $page -replace '(?s)<(script|style).*?</\1>|<[^>]+>', ' ' | Should -Not -Match '\d[eE]-\d|\.\d+0%|0\.0000'
    }

    It 'gives a history that does not suit its row an error, and reports the others' {
        $history = Import-DemandHistory "$Examples/Data/orders.csv" -Item Widget
        $outcome = Get-Outcome { 'day', 'week' | ForEach-Object { Get-Row @{ Name = "By $_"; TimeUnit = $_ } } | Get-Page @{ History = $history } }
        "$($outcome.Errors)" | Should -BeLike 'Row 2 (By week): The history is by day*'
        $outcome.Rows | Should -Match 'Stock plan for By day'
    }

    It 'replaces a file only with -Force, and never with a broken one' {
        $folder = (New-Item -ItemType Directory "$TestDrive/kept").FullName
        $file = New-File 'kept/plan[1].html' 'mine'
        { $Base | Export-BacklogReport $file } | Should -Throw -ErrorId 'FileExists,*'
        (Get-Outcome { Get-Row @{ Capacity = 'x' } | Export-BacklogReport $file -Force }).Ids | Should -Be 'UnreadableValue', 'NothingToShow'
        $Base | Export-BacklogReport $file -Force -WhatIf
        Get-Content -LiteralPath $file | Should -Be 'mine'
        $Base | Export-BacklogReport $file -Force
        Get-Content -LiteralPath $file -First 1 | Should -Be '<!DOCTYPE html>'
        Get-ChildItem $folder -Force | Should -HaveCount 1
    }
}
