using System.Collections;
using System.Management.Automation;
using System.Text;
using BacklogPS.Model;
using BacklogPS.Tables.Cells;
using BacklogPS.Tables.Files;
using BacklogPS.Tables.Scenarios;

namespace BacklogPS.Binding;

/// <summary>
/// Reads an argument before PowerShell's own conversion can: that would take '1,5' as 15, '' as 0, 2.5 as 2, and NaN as a number.
/// </summary>
internal abstract class ReadAttribute : ArgumentTransformationAttribute
{
    protected const string Subject = "The argument";

    public sealed override object Transform(EngineIntrinsics engineIntrinsics, object? inputData)
    {
        try
        {
            var value = Values.Plain(inputData)
                ?? throw ModelErrors.MissingValue.Because("The argument is $null. Give a value, or leave the parameter out.");
            return Read(value);
        }
        catch (BacklogException fault)
        {
            throw new ArgumentTransformationMetadataException(fault.Message, fault);
        }
    }

    protected abstract object Read(object value);
}

internal sealed class NumberAttribute : ReadAttribute
{
    protected override object Read(object value) => PercentArguments.Note(value, Cell.Number(value, Subject));
}

internal sealed class NumberArrayAttribute : ReadAttribute
{
    protected override object Read(object value)
    {
        if (value is string text && text.Count(sign => sign == ',') > 1)
        {
            throw ModelErrors.AmbiguousNumber.Because(
                $"'{text}' could be one number or several. Leave out the quotes for a list, or the commas for one number.");
        }

        return Cell.NumberArray(value, Subject) is { Length: > 0 } numbers
            ? PercentArguments.Note(value, numbers)
            : throw ModelErrors.MissingValue.Because("The list is empty. Give at least one number.");
    }
}

/// <summary>0.95, 95 or 95%.</summary>
internal sealed class ShareAttribute(bool isBelowOne = false) : ReadAttribute
{
    protected override object Read(object value) => Cell.Share(value, Subject, isBelowOne);
}

internal sealed class CountAttribute(int least, int most) : ReadAttribute
{
    protected override object Read(object value) => Require.Count(Cell.Number(value, Subject), Subject, least, most);
}

internal sealed class CurveAttribute : ReadAttribute
{
    protected override object Read(object value) => TextForms.Defection(Values.TextFormIn(value, nameof(DefectionFunction.Defection))!);
}

internal sealed class DemandAttribute : ReadAttribute
{
    protected override object Read(object value) =>
        PercentArguments.Note(value, TextForms.Demand(Values.TextFormIn(value, nameof(DemandModel.Demand))!));
}

internal sealed class HistoriesAttribute : ReadAttribute
{
    protected override object Read(object value) => value switch
    {
        NumberList or object?[] when ((IEnumerable)value).Cast<object?>().All(Histories.IsQuantity) => new[] { Histories.Of(value) },
        object?[] many => Array.ConvertAll(many, Histories.Of),
        _ => [Histories.Of(value is ValueType ? new[] { value } : value)],
    };
}

internal sealed class EncodingNameAttribute : ReadAttribute
{
    protected override object Read(object value) => value as Encoding ?? Encodings.Named(Cell.Text(value));
}

/// <summary>Says what to do when a plan is given as its file. $null passes, since the first week has no earlier plan.</summary>
internal sealed class NotAPathAttribute : ArgumentTransformationAttribute
{
    public override object? Transform(EngineIntrinsics engineIntrinsics, object? inputData) =>
        (inputData is PSObject wrapped ? wrapped.BaseObject : inputData) is (string or FileInfo) and var path
            ? throw new ArgumentTransformationMetadataException(
                $"It takes a plan, and not its file. Open the file first, as in (Import-StockPlan '{path}').")
            : inputData;
}
