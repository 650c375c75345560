import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs the EMF generator outside Eclipse. Arguments: the genmodel, and the folder that stands for project "gen". */
public final class GenerateModel {
    private GenerateModel() {}

    public static void main(String[] args) throws IOException {
        File genmodel = new File(args[0]).getAbsoluteFile();
        Path output = Path.of(args[1]).toAbsolutePath();
        File stamp = output.resolve("generated").toFile();
        if (Stream.of(genmodel.getParentFile().listFiles()).allMatch(f -> f.lastModified() < stamp.lastModified())) {
            return;
        }
        // The generator merges into what it finds, which would keep classes that left the model.
        try (Stream<Path> old = Files.walk(Files.createDirectories(output))) {
            old.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
        GenModelPackage.eINSTANCE.eClass();
        EcorePlugin.getPlatformResourceMap().put("gen", URI.createFileURI(output + "/"));
        var resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        var model = (GenModel) resources
                .getResource(URI.createFileURI(genmodel.getPath()), true)
                .getContents()
                .get(0);
        model.reconcile();
        model.setCanGenerate(true);
        check(model.diagnose());
        var generator = new Generator();
        generator
                .getAdapterFactoryDescriptorRegistry()
                .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        generator.setInput(model);
        check(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
        Files.writeString(stamp.toPath(), "");
    }

    private static void check(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(diagnostic.toString());
        }
    }
}
