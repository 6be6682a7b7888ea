BeforeAll {
    . "$PSScriptRoot/Setup.ps1"
    . "$PSScriptRoot/PlanSetup.ps1"

    # Each item has 150 on hand, and makes 20 a day from 2026-01-01 on.
    $Plan = New-Plan
}

Describe 'Get-DeliveryQuote' {
    It 'quotes from a piped plan' {
        $quote = $Plan | Get-DeliveryQuote bolt 210
        $quote.Name | Should -BeExactly Bolt
        $quote.Date | Should -Be ([datetime]'2026-01-03')
        $quote.AvailableNow, $quote.Wait | Should -Be 150, 2
        [Math]::Round($quote.ChanceOfOrder, 6) | Should -Be 0.5
        $quote | Out-String | Should -Match 'Bolt +210 2026-01-03 +150 +2 +50'
    }

    It 'answers each piped request, and goes on after a bad one' {
        $rows = 'Name,Quantity,Due', 'Bolt,210,', 'Washer,5,', 'Nut,many,', 'Nut,0,', 'Nut,,', 'Nut,210,2026-02-01' | ConvertFrom-Csv
        $quotes = $rows | Get-DeliveryQuote -Plan $Plan -ErrorVariable faults -ErrorAction SilentlyContinue
        $quotes.Date | Should -Be ([datetime]'2026-01-03'), ([datetime]'2026-02-01')
        $faults.FullyQualifiedErrorId -replace ',.*' | Should -Be 'NotInPlan', 'UnreadableValue', 'ValueOutOfRange', 'MissingValue'
        "$($faults[0])" | Should -BeLike 'Row 2 (Washer): *'
    }

    It 'asks for a plan' {
        { Get-DeliveryQuote Bolt 5 -ErrorAction Stop } | Should -Throw '*no plan to quote from*'
    }

    It 'gives the same quotes from a stored plan' {
        $factory = New-StockPlan "$Root/module/Examples/Data/factory.xlsx" -WarningAction Ignore
        $factory | Export-StockPlan "$TestDrive/plan.json"
        $stored = Import-StockPlan "$TestDrive/plan.json"
        $names = $factory.Items.Name | Select-Object -First 12
        $names | Get-DeliveryQuote -Quantity 4000 -Plan $stored | ConvertTo-Json |
            Should -BeExactly ($names | Get-DeliveryQuote -Quantity 4000 -Plan $factory | ConvertTo-Json)
    }
}

Describe 'Reasons and changes' {
    It 'leaves a user''s column Reason its name' {
        $row = (New-Plan @{ Reason = 'Key account' }).Items[0]
        $row.Reason | Should -Be 'Key account'
        $row.'Reason (plan)' | Should -BeLike '*today''s 30*'
        ($row | ConvertTo-Csv | ConvertFrom-Csv).Reason | Should -Be 'Key account'
    }

    It 'lists changes against a stored plan, and stores them' {
        $Plan | Export-StockPlan "$TestDrive/last.json"
        (New-Plan -More @{ Previous = Import-StockPlan "$TestDrive/last.json" }).Changes | Should -BeNullOrEmpty
        New-Plan @{ 'On hand' = 900 } @{ Previous = Import-StockPlan "$TestDrive/last.json" } | Export-StockPlan "$TestDrive/next.json"
        (Import-StockPlan "$TestDrive/next.json").Changes[0].Reason | Should -BeLike '900 are on hand, where the earlier plan had 150.*'
    }
}
