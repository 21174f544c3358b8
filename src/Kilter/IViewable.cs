namespace Kilter;

/// <summary>
/// Marks Kilter's own types that the Kilter.Views package can draw, with <c>ToHtml()</c>, <c>ToSvg()</c> and the like,
/// and that draw themselves in a notebook.
/// </summary>
public interface IViewable;
