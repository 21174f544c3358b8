using System.ComponentModel;
using Microsoft.DotNet.Interactive;

namespace Kilter.Notebooks;

/// <summary>What <c>#r "nuget: Kilter.Notebooks"</c> runs, through extension.dib.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class KernelExtension
{
    /// <summary>Adds Kilter's formatters and magic commands to a kernel. A second call changes nothing.</summary>
    /// <param name="kernel">The root kernel of the notebook.</param>
    public static void Load(Kernel kernel)
    {
        ArgumentNullException.ThrowIfNull(kernel);
        Formatters.Register();
        if (kernel.RootKernel is CompositeKernel root)
        {
            ProblemMagic.AddTo(root);
        }

        LiveProgress.Attach(kernel);
    }
}
